/** Natural modes and buckling of a structure at rest. */
@NonNullByDefault
package org.kigumi.solver.modes;

import org.eclipse.jdt.annotation.NonNullByDefault;
