/** Steps a structure through time by central differences, and watches that the run stays sound. */
@NonNullByDefault
package org.kigumi.solver.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
