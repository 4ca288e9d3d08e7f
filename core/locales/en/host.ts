/** What the SDK shows on the host's page. These are built into the script, so keep them few. */
export const host = {
  'host.title': 'Maths canvas',
  'host.unreachable': 'The maths canvas could not be loaded. Check your connection, then try again.',
  'host.refused':
    'The maths canvas cannot open, because this site’s API key was refused. Please tell the site’s owner.',
  'host.badToken': 'This link does not open the shared canvas. Ask for a new one.',
  'host.retry': 'Try again',
};
