/** Writes a house, and the damage of a run, as IFC4. */
@NonNullByDefault
package org.kigumi.cad.ifc.write;

import org.eclipse.jdt.annotation.NonNullByDefault;
