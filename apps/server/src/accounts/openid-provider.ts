import type * as OpenId from 'openid-client';
import type { SingleSignOn } from '../settings.ts';
import type { Identity } from './identity.repository.ts';

/** What a browser holds between leaving for the provider and coming back. */
export interface Challenge {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
}

export interface Person extends Identity {
  readonly email: string | undefined;
  readonly isEmailConfirmed: boolean;
  readonly name: string | undefined;
}

/** The authorisation code flow of OpenID Connect, with PKCE. */
export class OpenIdProvider {
  #configuration: OpenId.Configuration | undefined;

  constructor(
    private readonly settings: SingleSignOn,
    private readonly callbackUrl: string,
  ) {}

  async begin(): Promise<{ url: URL; challenge: Challenge }> {
    const client = await import('openid-client');
    const [state, nonce, verifier] = [
      client.randomState(),
      client.randomNonce(),
      client.randomPKCECodeVerifier(),
    ];
    const url = client.buildAuthorizationUrl(await this.#discover(client), {
      redirect_uri: this.callbackUrl,
      scope: 'openid email profile',
      code_challenge: await client.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
      state,
      nonce,
    });
    return { url, challenge: { state, nonce, verifier } };
  }

  /** `query` is what the browser came back with. */
  async finish(query: string, { state, nonce, verifier }: Challenge): Promise<Person> {
    const client = await import('openid-client');
    const configuration = await this.#discover(client);
    const tokens = await client.authorizationCodeGrant(configuration, new URL(this.callbackUrl + query), {
      pkceCodeVerifier: verifier,
      expectedState: state,
      expectedNonce: nonce,
    });
    const token = tokens.claims()!;
    const claims =
      token.email === undefined
        ? await client.fetchUserInfo(configuration, tokens.access_token, token.sub)
        : token;
    const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
    return {
      issuer: token.iss,
      subject: token.sub,
      email: text(claims.email),
      isEmailConfirmed: claims.email_verified === true,
      name: text(claims.name),
    };
  }

  /** On first use, so that a provider that is down does not stop the server from starting. */
  async #discover(client: typeof OpenId): Promise<OpenId.Configuration> {
    const { issuer, clientId, clientSecret } = this.settings;
    const execute = issuer.startsWith('http:') ? [client.allowInsecureRequests] : [];
    const proof = client.ClientSecretBasic(clientSecret);
    return (this.#configuration ??= await client.discovery(new URL(issuer), clientId, undefined, proof, {
      execute,
    }));
  }
}
