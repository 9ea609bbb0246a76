/** What an element set sees of the solver. All quantities are in N, m, kg, s and rad; Z is up. */
@NonNullByDefault
package org.kigumi.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
