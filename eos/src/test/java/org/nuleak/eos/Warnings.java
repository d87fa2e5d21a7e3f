package org.nuleak.eos;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.core.Progress;

/** Keeps the warnings that it hears. */
final class Warnings implements Progress {
  final List<String> heard = new ArrayList<>();

  @Override
  public void update(String task, double fraction) {}

  @Override
  public void warn(String message) {
    heard.add(message);
  }
}
