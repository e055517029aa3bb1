# yaml-language-server: $schema=../../schemas/rule.schema.json
clause: "D.2.3"
element: wall
applies: of_concrete
inputs:
  masonry_named: masonry
constants:
  greatest_concrete_shear_stress: 40 kgf/cm2
define:
  V_crushing:
    label: {es: Mayor cortante creíble en su sección, en: Greatest credible shear on its section}
    symbol: V_max
    unit: force
    value: greatest_concrete_shear_stress*L*t
check:
  concrete_alone:
    label: {es: Muro de concreto con mampostería, en: A concrete wall with a masonry}
    says:
      es: Se declara de concreto, y así no se revisa, pero nombra una mampostería. Corrija su sistema o quite la mampostería.
      en: It is declared of concrete, and so goes unchecked, but names a masonry. Correct its system, or remove the masonry.
    require: not given(masonry_named)
    otherwise: inconsistent
  concrete_sized:
    label: {es: Muro de concreto con cortante y sin sección, en: A concrete wall with a shear and no section}
    says:
      es: Toma {V_peak} del cortante del entrepiso, y no da su longitud y su espesor.
      en: It takes {V_peak} of the storey's shear, and does not give its length and thickness.
    applies: known(V_peak)
    require: given(L) and given(t)
    otherwise: inconsistent
  concrete_shear:
    label: {es: Cortante excesivo para un muro de concreto, en: A shear too great for a concrete wall}
    says:
      es: Toma {V_peak}, y su sección difícilmente resiste más de {V_crushing}.
      en: It takes {V_peak}, and its section can hardly resist more than {V_crushing}.
    applies: known(V_peak) and given(L) and given(t)
    require: V_peak <= V_crushing
    otherwise: inconsistent
common: {system: concrete, L: 100, t: 10}
examples:
  - {given: {V_u: 40000}, expect: {concrete_alone: pass, concrete_sized: pass, concrete_shear: pass}}
  - {given: {V_u: 40100, masonry_named: B15}, expect: {concrete_alone: out_of_scope, concrete_shear: out_of_scope}}
  - {given: {V_u: 100, t: null}, expect: {concrete_sized: out_of_scope, concrete_shear: not_applicable}}
  - {given: {system: confined, masonry_named: B15}, expect: {concrete_alone: not_applicable}}
