/** The report: one page that needs no other file and no network. */
@NonNullByDefault
package org.forebay.report.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
