// Plays what the app has synthesised. src/app/platform/speaker/page.rs declares the same.

/** @type {{context: AudioContext, output: GainNode} | undefined} */
let audio;
let volume = 0;
/** @type {Map<number, AudioBuffer>} */
const buffers = new Map();
/** @type {Map<number, {source: AudioBufferSourceNode, fader: GainNode}>} */
const loops = new Map();

/** Browsers allow sound only after a touch or a key. */
function allow() {
  if (!audio && "AudioContext" in window) {
    const context = new AudioContext();
    audio = { context, output: new GainNode(context, { gain: volume }) };
    audio.output.connect(context.destination);
  }
  audio?.context.resume().catch(() => {});
}

for (const kind of ["pointerup", "keydown"]) addEventListener(kind, allow, { capture: true });

/**
 * @param {number} id
 * @param {Float32Array} samples Read only the first time.
 * @param {number} rate
 * @param {number} gain
 */
function start(id, samples, rate, gain) {
  if (audio?.context.state !== "running") return undefined;
  let buffer = buffers.get(id);
  if (!buffer) {
    buffer = new AudioBuffer({ length: samples.length, sampleRate: rate });
    buffer.getChannelData(0).set(samples);
    buffers.set(id, buffer);
  }
  const source = new AudioBufferSourceNode(audio.context, { buffer });
  const fader = new GainNode(audio.context, { gain });
  source.connect(fader).connect(audio.output);
  source.start();
  return { source, fader };
}

/**
 * @param {number} id
 * @param {Float32Array} samples
 * @param {number} rate
 * @param {number} gain
 */
export function playClip(id, samples, rate, gain) {
  start(id, samples, rate, gain);
}

/**
 * Has a loop play at full strength for so many seconds from now, and then fade out.
 * @param {{source: AudioBufferSourceNode, fader: GainNode}} loop
 * @param {number} seconds
 * @param {number} fadeSeconds
 */
function lease({ source, fader }, seconds, fadeSeconds) {
  const now = source.context.currentTime;
  fader.gain.cancelScheduledValues(now);
  if (seconds > 0) fader.gain.setTargetAtTime(1, now, fadeSeconds / 3);
  fader.gain.setTargetAtTime(0, now + seconds, fadeSeconds / 3);
  source.stop(now + seconds + 2 * fadeSeconds);
}

/**
 * @param {number} id
 * @param {Float32Array} samples
 * @param {number} rate
 * @param {number} seconds
 * @param {number} fadeSeconds
 */
export function keepLoop(id, samples, rate, seconds, fadeSeconds) {
  const loop = loops.get(id) ?? start(id, samples, rate, 0);
  if (!loop) return;
  loop.source.loop = true;
  loop.source.onended = () => loops.get(id) === loop && loops.delete(id);
  loops.set(id, loop);
  lease(loop, seconds, fadeSeconds);
}

/**
 * @param {Uint32Array} ids
 * @param {number} fadeSeconds
 */
export function endOtherLoops(ids, fadeSeconds) {
  for (const [id, loop] of loops) {
    if (ids.includes(id)) continue;
    lease(loop, 0, fadeSeconds);
    loops.delete(id);
  }
}

/** @param {number} wanted */
export function setVolume(wanted) {
  volume = wanted;
  audio?.output.gain.setTargetAtTime(volume, audio.context.currentTime, 0.03);
}
