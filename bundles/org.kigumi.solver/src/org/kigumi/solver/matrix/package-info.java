/** Sparse symmetric matrices with a row, or a block of rows, for each node. */
@NonNullByDefault
package org.kigumi.solver.matrix;

import org.eclipse.jdt.annotation.NonNullByDefault;
