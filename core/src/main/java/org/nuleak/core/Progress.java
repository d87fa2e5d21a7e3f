package org.nuleak.core;

/**
 * Hears how long work is going. The library prints nothing: a program that wants a progress bar or
 * warnings passes one of these. Calls may come from any thread, so implementations must be
 * thread-safe.
 */
public interface Progress {
  /** Ignores everything. */
  Progress SILENT = (task, fraction) -> {};

  /**
   * Reports how far a task has come.
   *
   * @param task a few words that name the work, the same in every call for it
   * @param fraction the share done, from 0 to 1; the last call of a finished task passes 1
   */
  void update(String task, double fraction);

  /** Reports something that the user should know and that does not stop the work. */
  default void warn(String message) {}
}
