/** Questions to the tables of a simulation, which are never loaded whole. */
@NonNullByDefault
package org.forebay.report.query;

import org.eclipse.jdt.annotation.NonNullByDefault;
