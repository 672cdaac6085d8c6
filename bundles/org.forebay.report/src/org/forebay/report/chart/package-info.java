/** The charts of a comparison, as data that the page and the editor each draw. */
@NonNullByDefault
package org.forebay.report.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
