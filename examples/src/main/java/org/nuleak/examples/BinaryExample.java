package org.nuleak.examples;

import java.util.Locale;
import org.nuleak.core.Units;
import org.nuleak.eos.Polytrope;
import org.nuleak.equilibria.Binaries;
import org.nuleak.equilibria.Binary;
import org.nuleak.equilibria.BinaryOrbit;
import org.nuleak.equilibria.BinaryPoint;

/** Builds two stars that spiral in, and reads initial data at the centre of the first. */
public final class BinaryExample {
  private BinaryExample() {}

  /** Runs the example; it takes no arguments. */
  public static void main(String[] args) {
    Binaries binaries = Binaries.of(new Polytrope(123.6, 2));
    Binary binary = binaries.atMasses(1.36, 1.36, BinaryOrbit.inspiral(Units.lengthFromKm(45)));
    BinaryPoint centre = binary.at(binary.stars().get(0).position(), 0, 0);
    double speed = centre.lapse() * centre.velocity(1) - centre.shift(1);

    System.out.println(binary);
    System.out.printf(Locale.ROOT, "the first star moves at dy/dt = %.4f c%n", speed);
  }
}
