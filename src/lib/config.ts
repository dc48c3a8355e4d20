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

export const apiUrl = (path: string): string => new URL(`/api/${path}`, config.apiUrl ?? window.location.origin).href;
