import { isSameData } from '../../kinds/same-data.js';
import type { Conventions } from '../../text/conventions.js';
import { isDate } from '../../values/built-ins.js';
import type { Model } from '../model/model.js';
import { withoutRefinements } from '../zod.js';
import { accept, attempt } from './attempt.js';
import type { Attempt, Converter } from './converter.js';
import { ABSENT, InputNode } from './input-node.js';
import { mayPass, type Trial } from './trials.js';

/**
 * A preprocessor is there to read text, so it gets the text first. If the schema does not take what it gives, that
 * is converted, or else the text is. zod then runs the preprocessor on whichever was chosen.
 */
export function convertPreprocessed(
  converter: Converter,
  model: Model,
  node: InputNode,
  conventions: Conventions,
): unknown {
  const text = node.value;
  const read = (from: InputNode): Attempt =>
    attempt(converter, () => converter.present(model, from, conventions));
  if (converter.isBlank(text, model)) return fillBlank(converter, model, text, read(node));

  const preprocessor = new Preprocessor(converter, model, text);
  const cleaned = preprocessor.run(text, 'text');
  if (preprocessor.isTaken(cleaned, 'text')) return converter.count(text);

  const ofText = read(node.splitText ? nodeWith(text, node) : node);
  const ofCleaned = isNew(cleaned, text, ofText) ? read(nodeWith(cleaned.value, node)) : undefined;
  if (ofCleaned?.issues.length === 0) {
    const again = preprocessor.run(inputOf(ofCleaned), 'cleaned');
    // A preprocessor that would change the value a second time must not get it.
    const isKept = again.status === 'passed' && isSameData(again.value, inputOf(ofCleaned));
    const isWanted = isKept && (typeof cleaned.value === 'string' || preprocessor.isTaken(again, 'cleaned'));
    if (isWanted || again.status === 'pending') return accept(converter, ofCleaned);
  }
  if (ofText.issues.length === 0) {
    const again = preprocessor.run(inputOf(ofText), 'converted');
    const isKept = again.status === 'passed' && isSameData(again.value, inputOf(ofText));
    if ((isKept && cleaned.value === text) || preprocessor.isTaken(again, 'converted'))
      return accept(converter, ofText);
  }
  // Nothing fits. An issue that the preprocessor raised itself is left for zod to report.
  const nearest = ofCleaned ?? ofText;
  return nearest.issues.length > 0 && cleaned.status !== 'failed'
    ? accept(converter, nearest)
    : converter.count(text);
}

/** Where the usual `reading` of a blank or absent member will not do, its preprocessor may make a value of it. */
export function fillBlank(converter: Converter, model: Model, blank: unknown, reading: Attempt): unknown {
  const usual = { model, source: blank, step: 'blank' };
  if (reading.issues.length === 0 && mayPass(converter.trial(model.schema, inputOf(reading), usual)))
    return accept(converter, reading);
  const preprocessor = new Preprocessor(converter, model, blank);
  const filled = preprocessor.run(blank, 'text');
  // `String(undefined)` fills nothing.
  const isStillBlank = filled.value === '' || filled.value === 'undefined';
  // It does not count as given, so an optional group of blanks is still left out.
  return !isStillBlank && preprocessor.isTaken(filled, 'text') ? blank : accept(converter, reading);
}

/** The trials of one member's preprocessors on one text. */
class Preprocessor {
  constructor(
    private readonly converter: Converter,
    private readonly model: Model,
    private readonly source: unknown,
  ) {}

  run(value: unknown, step: string): Trial {
    const { converter, model, source } = this;
    let trial: Trial = { status: 'passed', value };
    for (const [at, schema] of model.preprocessors.entries()) {
      if (trial.status !== 'passed') break;
      trial = converter.trial(schema, trial.value, { model, source, step: `${step} ${at}` });
    }
    return trial;
  }

  /** Whether the schema takes what the preprocessors gave. A leaf's refinements are kept for the run that counts. */
  isTaken({ status, value }: Trial, step: string): boolean {
    const { converter, model, source } = this;
    if (status !== 'passed') return status === 'pending';
    if (value === undefined && model.isOptional) return true;
    if (value === null && model.isNullable) return true;
    if (model.type === 'leaf' && model.options?.includes(value)) return true;
    const schema = model.type === 'leaf' ? withoutRefinements(model.inner) : model.inner;
    return mayPass(converter.trial(schema, value, { model, source, step }));
  }
}

/** A node for another value at the same place. */
function nodeWith(value: unknown, { origin, splitText }: InputNode): InputNode {
  if (!splitText || typeof value !== 'string') return new InputNode(value, origin);
  const list = new InputNode(undefined, origin);
  list.items = splitText(value).map((item) => new InputNode(item, origin));
  return list;
}

/** Whether the preprocessors gave something to convert that the text itself does not give. */
function isNew({ status, value }: Trial, text: unknown, ofText: Attempt): boolean {
  if (status !== 'passed' || value === text) return false;
  // "1,234" made into "1.234" is written for a program, and must not be read by the locale a second time.
  if (typeof value === 'string') return value.trim() === '' || Number(value) !== ofText.value;
  return !Number.isNaN(isDate(value) ? value.getTime() : value);
}

function inputOf({ value }: Attempt): unknown {
  return value === ABSENT ? undefined : value;
}
