import { host } from './host';
import type { Request } from './protocol';

const serve = host((report) => postMessage(report));

addEventListener('message', ({ data }: MessageEvent<Request>) => void serve(data));
