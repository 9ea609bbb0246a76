/**
 * The clear-text encoding of ISO 10303-21, in which IFC files are written. It knows nothing of
 * buildings.
 */
@NonNullByDefault
package org.kigumi.cad.step;

import org.eclipse.jdt.annotation.NonNullByDefault;
