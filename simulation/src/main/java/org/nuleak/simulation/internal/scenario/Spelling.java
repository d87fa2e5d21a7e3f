package org.nuleak.simulation.internal.scenario;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
  private static final int LONGEST = 100;

  private Spelling() {}

  /**
   * Returns the candidate nearest to the word; one that contains it, or the reverse, comes first.
   */
  public static String nearest(String word, Collection<String> candidates) {
    String typed = word.substring(0, Math.min(word.length(), LONGEST)).toLowerCase(Locale.ROOT);
    return candidates.stream()
        .min(Comparator.comparingDouble(each -> score(typed, each.toLowerCase(Locale.ROOT))))
        .orElseThrow();
  }

  private static double score(String typed, String candidate) {
    int distance = distance(typed, candidate);
    int lengthGap = Math.max(0, candidate.length() - typed.length());
    // Leaving out a section or a unit is the commonest slip, so missing letters count for little.
    return candidate.contains(typed) ? 0.01 * distance : distance - 0.6 * lengthGap;
  }

  /** Levenshtein's distance. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
