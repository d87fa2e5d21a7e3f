package org.nuleak.eos.internal.format;

import org.nuleak.eos.Barotrope;
import org.nuleak.eos.EosTable;

/** What a file turned out to hold. */
public sealed interface FileContent {
  /** The name of the format, for people. */
  String format();

  /** A table in ρ, T and Ye. */
  record Hot(String format, EosTable table) implements FileContent {}

  /** A table in one parameter. */
  record Cold(String format, Barotrope barotrope) implements FileContent {}
}
