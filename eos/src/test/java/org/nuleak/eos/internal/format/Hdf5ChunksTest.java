package org.nuleak.eos.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.InputException;

/** Reads a file that the HDF5 library wrote, through the script that lies beside it. */
class Hdf5ChunksTest {
  private static Hdf5Input open() throws IOException {
    Path file = Path.of("src/test/resources/org/nuleak/eos/internal/format/chunk-layouts.h5");
    return new Hdf5Input("layouts", file, Files.readAllBytes(file), Files.size(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fixed",
        "fixed with room",
        "first unlimited",
        "middle unlimited",
        "last unlimited",
        "two unlimited"
      })
  void everyValueIsInItsPlace(String layout) throws IOException {
    try (Hdf5Input file = open()) {
      for (String dataset : new String[] {layout, layout + ", gzip"}) {
        assertThat(file.array(dataset, 5, 6, 7))
            .containsExactly(IntStream.range(0, 210).asDoubleStream().toArray());
        assertThat(file.layer(dataset, 3, 5, 6, 7))
            .containsExactly(IntStream.range(126, 168).asDoubleStream().toArray());
      }
    }
  }

  @Test
  void whatCannotBeReadRightlyIsRefused() throws IOException {
    try (Hdf5Input file = open()) {
      assertThatThrownBy(() -> file.array("unlimited with room", 5, 6, 7))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("chunk layout", "extensible array", "h5repack");
      assertThatThrownBy(() -> file.array("half written", 5, 6, 7))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("half written", "truncated");
    }
  }
}
