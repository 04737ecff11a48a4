import { expect, it, onTestFinished } from 'vitest';
import { inspect, sees } from '../support/browser-steps.ts';
import { describeInBrowser, designOffice } from '../support/browser-suite.ts';
import { serverWithProvider } from '../support/identity-provider.ts';

describeInBrowser('single sign-on', () => {
  const office = designOffice();

  it('says why it failed, and then comes back to the page that was asked for', async () => {
    const { server, people, desk, dispose } = await serverWithProvider();
    onTestFinished(dispose);
    await server.addUser('administrator');
    people.checker = { email: 'checker@example.com', email_verified: true, name: 'Checker' };
    const page = await office.visit('/account', undefined, server);
    const link = page.getByRole('link', { name: 'Sign in with Head office' });
    await link.click();
    await sees(page, 'The provider did not sign you in');
    await inspect(page, 'single sign-on');

    desk.signedIn = 'checker';
    await link.click();
    await sees(page, 'checker@example.com');
    expect(new URL(page.url()).pathname).toBe('/account');
  });
});
