// Asks for a deep link's data while the portal's own script is still on its way. The browser hands each reply to the
// request of the same address that follows. A browser test checks that each one is used.
{
  const [, org, project, zone, isRecords] =
    /^\/orgs\/([\w-]+)(?:\/projects\/([\w-]+)(?:\/zones\/([\w.%-]+)(\/records$)?)?)?/.exec(location.pathname) ?? [];
  const paths = [
    org && 'me',
    org && `organizations/${org}`,
    project && `organizations/${org}/projects/${project}`,
    zone && `zones/${zone}`,
    isRecords && !location.search && `zones/${zone}/records?limit=100`,
  ];
  for (const path of paths.filter(Boolean)) {
    const href = new URL(`/api/${path}`, window.portalConfig?.apiUrl ?? location.origin).href;
    const link = { rel: 'preload', as: 'fetch', crossOrigin: 'use-credentials', href };
    document.head.append(Object.assign(document.createElement('link'), link));
  }
}
