// `plotsnap/digitize`. Its types are in api.d.ts, and docs/library.md is its manual.
import * as z from 'zod/mini';
import { CENTRES, MEANINGS, SERIES_KINDS, SIDES } from '../core/project/document.ts';
import { tablesOf } from '../core/project/table/table.ts';
import { readAxesJson } from '../formats/axes-json.ts';
import { jsonText } from '../formats/export/json.ts';
import type * as Api from './api.d.ts';
import type { Job } from './job.ts';
import { causeOf, EXIT, exitCodeOf, usageFailure } from './failure.ts';
import { checkTogether, searchOptionsIn } from './options.ts';
import { digitizeInPool } from './pool.ts';
import { sourceOf } from './source.ts';

const count = z.int().check(z.positive());
const some = <Item extends z.ZodMiniType>(item: Item) => z.array(item).check(z.minLength(1));
const list = z.union([
  z.string(),
  z.pipe(
    z.array(z.number()),
    z.transform((values) => values.join('; ')),
  ),
]);
const callback = z.custom((value) => typeof value === 'function');

const optionsSchema = z.partial(
  z.strictObject({
    name: z.string(),
    page: z.union([count, z.literal('all')]),
    plot: count,
    axes: z.union([z.literal('pixels'), z.looseObject({})]),
    kind: z.enum(SERIES_KINDS),
    at: some(some(z.object({ px: z.number(), py: z.number() }))),
    snapX: list,
    snapY: list,
    errorBars: z.enum(MEANINGS),
    centre: z.enum(CENTRES),
    errorSide: z.enum(SIDES),
    n: z.union([
      z.pipe(
        count,
        z.transform((n) => [n]),
      ),
      some(count),
    ]),
    secondX: z.boolean(),
    sureOnly: z.boolean(),
    timeLimit: z.number().check(z.positive()),
    onProgress: callback,
    onRemark: callback,
    signal: z.instanceof(AbortSignal),
  }),
);

export const digitize: typeof Api.digitize = async (bytes, options = {}) => {
  try {
    const job = jobOf(bytes, options);
    const { onRemark, onProgress, signal } = options;
    const reporter = {
      say: (remark: string) => onRemark?.(remark),
      showProgress: (step: string) => step && onProgress?.(step),
    };
    const { figures, unread } = await digitizeInPool(() => Promise.resolve(job), reporter, signal);
    const project = { name: figures[0].name, sources: [job.source], figures };
    const result = JSON.parse(jsonText({ project, tables: tablesOf(project) })) as Api.DigitizeResult;
    return unread.length ? { ...result, unread: [...unread] } : result;
  } catch (error) {
    if (options.signal?.aborted) throw options.signal.reason;
    const code = Object.entries(EXIT).find(([, exitCode]) => exitCode === exitCodeOf(error))?.[0];
    throw Object.assign(new Error(causeOf(error), { cause: error }), { code });
  }
};

function jobOf(bytes: unknown, given: Api.DigitizeOptions): Job {
  if (!(bytes instanceof Uint8Array || bytes instanceof ArrayBuffer))
    throw usageFailure('Give the bytes of the file, as a Uint8Array, a Buffer or an ArrayBuffer.');
  const { data, error } = optionsSchema.safeParse(given);
  if (error) {
    const [issue] = error.issues;
    throw usageFailure(
      issue.code === 'unrecognized_keys'
        ? `There is no option ${issue.keys.join(', ')}.`
        : `The option ${issue.path.join('.')} is not valid.`,
    );
  }
  const { name = 'Figure', axes } = data;
  const options = searchOptionsIn(data);
  checkTogether(options);
  return {
    label: name,
    // A copy, since the caller may reuse its buffer while the job waits for a core.
    source: sourceOf(name, new Uint8Array(bytes).slice()),
    axes: axes && readAxesJson(axes === 'pixels' ? axes : JSON.stringify(axes)),
    options,
  };
}
