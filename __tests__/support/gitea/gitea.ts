import { Hub } from '../hub/hub.js';
import { type Incoming, refuse, route } from '../hub/routes.js';
import { restRoutes } from './rest.js';

/** Gitea, whose API Forgejo shares. */
export class Gitea extends Hub {
  readonly type = 'gitea';
  readonly apiPath = '/api/v1';
  readonly bot = 'gitea-actions';

  protected answer(request: Incoming) {
    const path = request.url.pathname.slice(this.apiPath.length).replace(`/repos/${this.repository}`, '');
    if (path.startsWith('/repos/')) refuse(404, "The target couldn't be found.");
    return route(restRoutes(this, request), request, path);
  }

  pipelineVariables() {
    return { GITEA_ACTIONS: 'true', GITEA_ACTIONS_RUNNER_VERSION: 'v0.2.13', GITHUB_GRAPHQL_URL: '' };
  }
}
