/** A study in words and charts. */
@NonNullByDefault
package org.kigumi.report.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
