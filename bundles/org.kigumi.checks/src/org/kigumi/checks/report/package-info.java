/** Design checks in words, tables, charts and plans. */
@NonNullByDefault
package org.kigumi.checks.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
