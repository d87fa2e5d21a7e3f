package org.nuleak.mesh.output;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Field;

/** A field under the name that it has in files; Cactus calls the prefix a thorn. */
record Variable(String thorn, String name, Field field) {
  private static final Pattern FULL_NAME =
      Pattern.compile("(?:(\\w{1,100})::)?(\\w{1,100}(?:\\[\\d{1,9}])?)");

  static Variable named(String fullName, Field field) {
    Matcher parts = FULL_NAME.matcher(fullName);
    if (!parts.matches()) {
      throw new InputException(
          "'%s' cannot name grid output: use letters, digits and underscores, as in rho, vel[0] or"
                  .formatted(fullName)
              + " HYDROBASE::rho.");
    }
    return new Variable(parts.group(1) == null ? "NULEAK" : parts.group(1), parts.group(2), field);
  }

  String fullName() {
    return thorn + "::" + name;
  }
}
