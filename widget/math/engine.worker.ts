import { compute } from '../../core/math/compute/compute.ts';
import type { EngineRequest } from '../../core/math/compute/protocol.ts';

addEventListener('message', ({ data }: MessageEvent<EngineRequest>) => postMessage(compute(data)));
postMessage('ready');
