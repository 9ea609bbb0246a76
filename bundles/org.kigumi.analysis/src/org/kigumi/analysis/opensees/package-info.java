/** A house and one load case as a Tcl script for stock OpenSees. */
@NonNullByDefault
package org.kigumi.analysis.opensees;

import org.eclipse.jdt.annotation.NonNullByDefault;
