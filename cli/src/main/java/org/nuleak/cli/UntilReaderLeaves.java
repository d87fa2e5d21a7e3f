package org.nuleak.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/**
 * A stream that drops what is written once its reader has closed the pipe, as {@code head} does.
 * Every other failure, such as a full disk, is passed on.
 */
final class UntilReaderLeaves extends FilterOutputStream {
  private boolean readerHasLeft;

  UntilReaderLeaves(OutputStream out) {
    super(out);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (!readerHasLeft) {
        out.write(bytes, offset, length);
      }
    } catch (IOException failure) {
      readerHasLeft = isClosedPipe(failure);
      if (!readerHasLeft) {
        throw failure;
      }
    }
  }

  /**
   * Java gives no error number, only text in the user's language: so a pipe is broken to compare.
   */
  private static boolean isClosedPipe(IOException failure) throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (Pipe.SinkChannel sink = pipe.sink()) {
      sink.write(ByteBuffer.allocate(1));
      return false;
    } catch (IOException broken) {
      return Objects.equals(broken.getMessage(), failure.getMessage());
    }
  }
}
