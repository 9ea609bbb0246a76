package org.kigumi.motion.site;

import java.util.List;

/**
 * Slices of soil from the surface down, on bedrock that has no end.
 *
 * @param assumptions a sentence for each value that the log did not give
 */
public record SoilColumn(List<SoilLayer> layers, LinearMedium bedrock, List<String> assumptions) {
  /** Four times a shear wave's time through the soil at small strain, in s. */
  public double period() {
    return 4 * layers.stream().mapToDouble(layer -> layer.thickness() / layer.velocity()).sum();
  }
}
