import { Hub } from '../hub/hub.js';
import { type Incoming, refuse, route } from '../hub/routes.js';
import { gitDataRoutes } from './git-data.js';
import { answerGraphql } from './graphql.js';
import { restRoutes } from './rest.js';

/** GitHub, at the addresses of an Enterprise Server. Its Releases are immutable. */
export class GitHub extends Hub {
  readonly type = 'github';
  readonly apiPath = '/api/v3';
  readonly bot = 'github-actions[bot]';

  protected answer(request: Incoming) {
    const { pathname } = request.url;
    if (pathname === '/api/graphql') return answerGraphql(this, JSON.parse(request.raw.toString()));
    const path = pathname
      .replace('/api/v3/repos/acme/widget', '')
      .replace('/api/uploads/repos/acme/widget', '/uploads');
    if (path.startsWith('/api/v3/repos/')) refuse(404, 'Not Found');
    return route({ ...restRoutes(this, request), ...gitDataRoutes(this) }, request, path);
  }

  pipelineVariables() {
    return { GITHUB_GRAPHQL_URL: `${this.url}/api/graphql` };
  }
}
