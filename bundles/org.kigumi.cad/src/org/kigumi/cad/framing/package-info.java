/**
 * Makes a sound structure of the solids of any CAD file, after section 6.4 of Nakagawa's thesis.
 * {@link org.kigumi.cad.framing.HouseFramer} has the steps in order. Lengths are in m.
 */
@NonNullByDefault
package org.kigumi.cad.framing;

import org.eclipse.jdt.annotation.NonNullByDefault;
