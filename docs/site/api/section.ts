/** What the search knows of a page's opening, or of the part under one heading. */
export interface Section {
  url: string;
  title: string;
  heading: string;
  text: string;
}
