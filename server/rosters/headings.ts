import type { RosterField } from './model';

/** Without case, accents, spaces and punctuation. */
const headingKey = (heading: string): string =>
  heading
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** For each field, the headings that mean it: first those that say so outright, then those that do if no other does. */
const HEADINGS: Record<RosterField, [sure: string, likely?: string]> = {
  name: [
    'full name, student name, student’s name, name of student, vollständiger Name, nom complet, nombre completo',
    'name, names, student, students, display name, learner, participant, naam, Last First, Last name First name',
  ],
  firstName: [
    'first name, first names, given name, given names, forename, forenames, Vorname, prénom, voornaam, förnamn, fornavn, etunimi, imię',
    'first, nombre, nome',
  ],
  lastName: [
    'last name, surname, family name, Nachname, Familienname, nom de famille, apellido, apellidos, cognome, sobrenome, apelido, achternaam, efternamn, etternavn, efternavn, sukunimi, nazwisko',
    'last, nom',
  ],
  institutionId: [
    'SIS User ID, student ID, student number, student no, student nr, student num, student ID number, ID number, ID no, Matrikelnummer, ID-Nummer, numéro d’identification, numéro étudiant, número de ID, número de identificação, codice identificativo, matricola, studentnummer, matric number, matriculation number, roll number, roll no, registration number',
    'ID, SID, UID, user ID, university ID',
  ],
  email: [
    'email, email address, student email, E-Mail-Adresse, adresse de courriel, adresse email, courriel, dirección de correo, correo electrónico, indirizzo email, endereço de email, e-mailadres, e-postadress, adres e-mail',
    'mail, emails, university email, school email, correo, e-post',
  ],
  section: ['section, sections', 'group, groups, lab, lab group, class, Gruppe, groupe, grupo'],
  login: ['SIS Login ID, username, Anmeldename, nom d’utilisateur, nombre de usuario', 'login, login ID, NetID'],
  // Only a Canvas export has one: see layout.ts.
  canvasId: [''],
};

export interface Meaning {
  field: RosterField;
  sure: boolean;
}

const MEANINGS = new Map<string, Meaning>(
  Object.entries(HEADINGS).flatMap(([field, lists]) =>
    lists.flatMap((list = '', rank) =>
      list
        .split(',')
        .map((heading) => [headingKey(heading), { field: field as RosterField, sure: rank === 0 }] as const),
    ),
  ),
);
MEANINGS.delete('');

export function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > 60) return undefined;
  const spelled = heading.replace(/(?<=\w) ?#$/, ' number');
  return MEANINGS.get(headingKey(spelled)) ?? MEANINGS.get(headingKey(spelled.replace(/\(.*\)/, '')));
}

export const isHeading = (cell: string, heading: string): boolean => headingKey(cell) === headingKey(heading);
