package org.nuleak.simulation.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.nuleak.core.InputException;
import org.nuleak.simulation.internal.output.RunFolder;

/** Holds a folder for one process. The system lets go of it however that process ends. */
public final class FolderLock implements AutoCloseable {
  private final FileChannel channel;

  /** Creates the folder if need be, and refuses one that another run is writing to. */
  public FolderLock(Path folder) {
    try {
      Files.createDirectories(folder);
      channel =
          FileChannel.open(
              new RunFolder(folder).lock(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new InputException("cannot use " + folder + " for output: " + e, e);
    }
    if (isTaken()) {
      close();
      throw new InputException(folder + " is in use by a run that is still going");
    }
  }

  private boolean isTaken() {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException byThisProcess) {
      return true;
    } catch (IOException noLocksHere) {
      // Some cluster file systems have no locks; finished output is still protected by its files.
      return false;
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot release an output folder", e);
    }
  }
}
