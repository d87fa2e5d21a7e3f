package org.nuleak.simulation.internal;

/** The release of nuleak, as the build wrote it into the jar. */
public final class Version {
  private Version() {}

  public static String current() {
    return Resources.text(Version.class, "version.txt").strip();
  }
}
