import { type Context, Hono } from 'hono';
import { readLinkSettings } from '../../core/protocol/link.ts';
import type { App } from '../env.ts';
import { linkPage } from './page.ts';

const viewPage = (c: Context<App>): Response =>
  linkPage(c, readLinkSettings(new URL(c.req.url).search), { script: 'view' });

export const linkRoutes = new Hono<App>()
  // Some mail programs turn the `#` into `%23`. The page's script still finds the document.
  .on('GET', ['/view', '/view/', '/:page{view%23.*}'], viewPage);
