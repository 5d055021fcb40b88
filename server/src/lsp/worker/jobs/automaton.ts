import type { AutomatonParams, AutomatonView } from '../../../protocol';
import type { JobContext } from '../job';

export function automaton({ service, snapshot }: JobContext, params: AutomatonParams): AutomatonView {
  const target = 'line' in params.target ? snapshot.offsetAt(params.target) : params.target;
  return service.automatonView({ ...params, target });
}
