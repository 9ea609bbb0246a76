package org.kigumi.model.file;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.model.House;
import org.kigumi.model.check.ReferenceResolver;
import org.kigumi.model.plugin.StandIn;

/** Tells whether a house is still the one that was run. */
public final class HouseFingerprint {
  private HouseFingerprint() {}

  /** Whether a house is known to be another. That cannot be told while it lacks a plug-in. */
  public static boolean differs(House house, String fingerprint) {
    return StandIn.missingFrom(house).isEmpty() && !of(house).equals(fingerprint);
  }

  /**
   * Its name, note and load cases are no part of it, nor are the specifications that nothing uses
   * and the {@link CheckInputs}.
   */
  public static String of(House house) {
    House bare = EcoreUtil.copy(house);
    bare.setName(null);
    bare.setNote(null);
    bare.getLoadCases().clear();
    CheckInputs.removeFrom(bare);
    bare.getSpecifications().retainAll(ReferenceResolver.usedIn(bare));
    try {
      // Neither the number of a later format nor the names of plug-ins count.
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256")
                  .digest(
                      HouseFile.printOwn(bare)
                          .replaceFirst(" format=\"\\d+\"", "")
                          .replaceFirst(" " + PluginNames.ATTRIBUTE + "=\"[^\"]*\"", "")
                          .getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
