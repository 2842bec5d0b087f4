import type { Parameter } from '../exhibits/exhibit.js';

/** Ranges wider than this many steps get a logarithmic track. */
const MAX_LINEAR_STEPS = 100_000;

/** A labelled slider. `onMove` hears of every position, and `onRelease` of the last. */
export function sliderOf(
  id: string,
  { label, least, greatest, step }: Parameter,
  value: number,
  listeners: { onMove?(value: number): void; onRelease?(value: number): void },
): HTMLElement {
  const isLinear = (greatest - least) / step <= MAX_LINEAR_STEPS;
  const positionOf = isLinear ? Number : Math.log10;
  const input = Object.assign(document.createElement('input'), {
    id,
    type: 'range',
    min: positionOf(least),
    max: positionOf(greatest),
    step: isLinear ? step : 'any',
    value: positionOf(value),
  });
  const current = (): number => {
    if (isLinear) return input.valueAsNumber;
    const rounded = Math.round(Number((10 ** input.valueAsNumber).toPrecision(2)));
    return Math.min(Math.max(rounded, least), greatest);
  };
  const output = document.createElement('span');
  const show = (shown: number): void => {
    output.textContent = shown.toLocaleString('en-US', { maximumFractionDigits: 6 });
    input.ariaValueText = output.textContent;
  };
  show(value);
  input.addEventListener('input', () => {
    show(current());
    listeners.onMove?.(current());
  });
  input.addEventListener('change', () => listeners.onRelease?.(current()));

  const slider = Object.assign(document.createElement('div'), { className: 'slider' });
  slider.append(
    Object.assign(document.createElement('label'), { htmlFor: id, textContent: label }),
    output,
    input,
  );
  return slider;
}
