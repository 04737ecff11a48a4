import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import Provider from 'oidc-provider';
import { BermServer } from './berm-server.ts';
import { freePort } from './free-port.ts';

export const CLIENT_SECRET = 'the secret of the client';

/**
 * A real OpenID provider on loopback, and a Berm that uses it. `people` holds the claims of each login, and
 * `signedIn` says who the provider takes the next visitor to be.
 */
export async function serverWithProvider() {
  const issuer = `http://127.0.0.1:${await freePort()}`;
  const server = await BermServer.start();
  await server.stop();
  await server.start({
    BERM_PUBLIC_URL: server.url,
    BERM_OIDC_ISSUER: issuer,
    BERM_OIDC_CLIENT_ID: 'berm',
    BERM_OIDC_CLIENT_SECRET: CLIENT_SECRET,
    BERM_OIDC_NAME: 'Head office',
    BERM_OIDC_DOMAINS: 'example.com, example.net',
    BERM_LOG_LEVEL: 'info',
  });

  const people: Record<string, object> = {};
  const desk = { signedIn: '' };
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const provider = new Provider(issuer, {
    clients: [
      { client_id: 'berm', client_secret: CLIENT_SECRET, redirect_uris: [`${server.url}/api/sso/callback`] },
    ],
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, ...people[sub] }) }),
    features: { devInteractions: { enabled: false } },
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: ['for tests'] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
  });
  // In place of its own pages for signing in and consenting.
  provider.use(async (context, next) => {
    if (!context.path.startsWith('/interaction/')) return next();
    const accountId = desk.signedIn;
    const grant = new provider.Grant({ accountId, clientId: 'berm' });
    grant.addOIDCScope('openid email profile');
    const result = accountId
      ? { login: { accountId }, consent: { grantId: await grant.save() } }
      : { error: 'access_denied' };
    context.redirect(await provider.interactionResult(context.req, context.res, result));
  });
  const listener = provider.listen(Number(new URL(issuer).port), '127.0.0.1');
  await once(listener, 'listening');
  const dispose = async () => {
    listener.close().closeAllConnections();
    await server.dispose();
  };
  return { server, people, desk, dispose };
}
