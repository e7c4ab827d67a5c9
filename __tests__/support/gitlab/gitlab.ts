import { Hub, TOKEN } from '../hub/hub.js';
import type { SeenRequest } from '../hub/model.js';
import { type Incoming, refuse, route } from '../hub/routes.js';
import { type Extras, PROJECT_ID, restRoutes } from './rest.js';

/** A self-managed GitLab, with the project in a nested group. */
export class GitLab extends Hub {
  readonly type = 'gitlab';
  readonly apiPath = '/api/v4';
  readonly bot = 'project_7_bot';
  readonly extras: Extras = { quickActions: [], uploads: new Map(), releaseDates: new Map() };

  constructor(root: string) {
    super(root, 'acme/tools/widget');
  }

  protected answer(request: Incoming) {
    const path = request.url.pathname.slice(this.apiPath.length);
    const [prefix = '', project] = /^\/projects\/([^/]+)/.exec(path) ?? [];
    if (project && ![this.repository, String(PROJECT_ID)].includes(decodeURIComponent(project)))
      refuse(404, '404 Project Not Found');
    return route(restRoutes(this, this.extras, request), request, path.slice(prefix.length));
  }

  /** A job's own token can only fetch. */
  protected override admits(scheme: string, secret: string, { kind, write }: SeenRequest) {
    if (kind === 'api') return scheme === 'bearer' && secret === TOKEN;
    return secret === TOKEN || (secret === 'job-token' && !write);
  }

  pipelineVariables({ branch, sha, workspace }: { branch: string; sha: string; workspace: string }) {
    return {
      GITLAB_CI: 'true',
      GITLAB_TOKEN: TOKEN,
      CI_JOB_TOKEN: 'job-token',
      CI_SERVER_URL: this.url,
      CI_API_V4_URL: this.apiUrl,
      CI_PROJECT_ID: String(PROJECT_ID),
      CI_PROJECT_PATH: this.repository,
      CI_PROJECT_DIR: workspace,
      CI_DEFAULT_BRANCH: 'main',
      CI_PIPELINE_SOURCE: 'push',
      CI_PIPELINE_ID: '1',
      CI_COMMIT_BRANCH: branch,
      CI_COMMIT_REF_NAME: branch,
      CI_COMMIT_SHA: sha,
    };
  }
}
