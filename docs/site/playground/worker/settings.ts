import { parseNumber, quoted } from "@ogive/estimate-text";
import { DEFAULT_SAMPLES, type Model, type Settings } from "../protocol.js";

const MAX_SAMPLES = 1_000_000;

export function checkedSamples(count: number, name: string, written: string = `${count}`): number {
  if (Number.isInteger(count) && count >= 1 && count <= MAX_SAMPLES) return count;
  throw new RangeError(`${name} must be a whole number from 1 to 1M, not ${written}`);
}

function read(text: string, usual: number): number {
  return text.trim() === ""
    ? usual
    : (parseNumber(text.trim().replace(/,(?=\d{3}\b)/g, ""), "kKM") ?? NaN);
}

export function settingsOf({ language, samples = "", seed = "" }: Model): Settings {
  const settings = {
    samples: checkedSamples(read(samples, DEFAULT_SAMPLES[language]), "Samples", quoted(samples)),
    seed: read(seed, 1),
  };
  if (Number.isFinite(settings.seed)) return settings;
  throw new RangeError(`The seed must be a number, not ${quoted(seed)}`);
}
