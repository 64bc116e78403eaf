/** A frame of a stack trace: `at name (file:line:column)` in V8, and `name@file:line:column` elsewhere. */
const FRAME = /^(?: +at (?:async )?(?:.*? \((?=.*\)$))?|[^@\n]*@)(.+):(\d+):\d+\)?$/m;

function pathOf(location: string): string {
  if (!location.startsWith('file:///')) return location;
  return decodeURIComponent(location.slice('file://'.length)).replace(/^\/(?=[a-z]:)/i, '');
}

/** Where an error was made, from its stack trace. Without one, it is `''` and 0. */
export function originOf({ stack, message }: Error): { file: string; line: number } {
  const trace = typeof stack === 'string' ? stack : '';
  // V8 starts with the message, which may quote another trace.
  const start = message ? trace.indexOf(`: ${message}\n`) : -1;
  const frame = FRAME.exec(start < 0 ? trace : trace.slice(start + `: ${message}`.length));
  return frame ? { file: pathOf(frame[1]), line: Number(frame[2]) } : { file: '', line: 0 };
}
