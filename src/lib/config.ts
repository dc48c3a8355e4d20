import { type ParamsOf, pathOf, type Route } from '@contract/route';

interface PortalConfig {
  apiUrl?: string;
  sentryDsn?: string;
  environment?: string;
}

declare global {
  interface Window {
    /** Set by `/config.js`, so that one build serves any deployment. */
    portalConfig?: PortalConfig;
  }
}

export const config: PortalConfig = window.portalConfig ?? {};

export const apiOrigin = (): string => new URL(config.apiUrl ?? window.location.origin).origin;

export const apiUrl = <R extends Route>(route: R, params: ParamsOf<R>): string =>
  `${apiOrigin()}/api${pathOf(route, params)}`;
