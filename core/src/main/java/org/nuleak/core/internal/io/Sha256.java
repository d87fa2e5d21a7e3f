package org.nuleak.core.internal.io;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The hash of every checksum. */
public final class Sha256 {
  private Sha256() {}

  /** Returns a new digest, for one thread. */
  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java platform has SHA-256", impossible);
    }
  }
}
