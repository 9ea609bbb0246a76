/**
 * Reads the building of an IFC2X3 or IFC4 file into a survey. Attributes go by their place in ISO
 * 16739, which both share.
 */
@NonNullByDefault
package org.kigumi.cad.ifc;

import org.eclipse.jdt.annotation.NonNullByDefault;
