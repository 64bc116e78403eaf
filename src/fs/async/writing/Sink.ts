import { RuntimeException } from '../../../core/exceptions/RuntimeException';
import type { EarlierText } from '../../records/earlierText';

/** What a destination held before the records. */
export interface Contents {
  readonly earlier: EarlierText;
  /** Encodes as the byte-order mark of the text says, or else as the `encoding` option does. */
  readonly encode: (text: string) => Uint8Array;
}

/** Where bytes go: a file, a Node stream or a web stream. Each call waits for the one before it, except `abort()`. */
export interface Sink {
  /** The name to give in messages. */
  readonly name: string;
  /** The stream that is written to, which may outlast this sink. Unset for a file. */
  readonly stream?: object;
  /** Whether a write can wait for ever, for a reader that has stopped. */
  readonly mayStall: boolean;
  /** Gets ready to write. A file is created only now. The options are for reading what it holds. */
  open(encoding: string | undefined, separator: string | undefined): Promise<Contents | undefined>;
  /** Says that the source has given its first record, or its end. */
  begin?(): Promise<void>;
  /** Settles when the destination can take more. */
  write(bytes: Uint8Array): Promise<void>;
  /** Settles when the destination's own buffer is empty. Unset if `write()` waits for that. */
  flush?(): Promise<void>;
  /** Settles when everything is written, and lets go of the destination. `endsStream` is the option `end`. */
  close(endsStream: boolean): Promise<void>;
  /** Closes the destination so that its reader sees a failure, and lets go of it. */
  abort(error: unknown): Promise<void>;
}

/** Is told of a failure of the destination as soon as it happens, even if nothing is being written. */
export type FailureListener = (error: unknown) => void;

/** The name of any stream in messages. */
export const STREAM_NAME = 'the stream';

/** The error for a stream that somebody else has ended. */
export function endedEarly(): Error {
  return new RuntimeException(
    'writeRecordsAsync: the destination has been ended or closed: either its reader has left, or an earlier call lacked { end: false }',
  );
}
