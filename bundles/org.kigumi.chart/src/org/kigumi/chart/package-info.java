/** Charts as numbers, and their painting and export. */
@NonNullByDefault
package org.kigumi.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
