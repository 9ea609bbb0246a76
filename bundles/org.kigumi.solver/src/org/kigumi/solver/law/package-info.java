/** Force laws. An object is one spring, with its memory. */
@NonNullByDefault
package org.kigumi.solver.law;

import org.eclipse.jdt.annotation.NonNullByDefault;
