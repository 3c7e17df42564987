# Lipped channels by the direct strength method, with elastic buckling from finite strips.
standard: SNI 7971
element: cold_formed
inputs:
  sag_rods:
    title: {en: Lines of sag rods, id: Jumlah baris trekstang}
    symbol: n_s
    default:
      value: 0
      when: role == "beam"
      note: {en: There are no sag rods., id: Trekstang dianggap tidak ada.}
  stated_lex: {title: {en: Effective length about x as given, id: Panjang efektif sumbu x yang diberikan}, key: Lcx, unit: mm}
  stated_ley: {title: {en: Effective length about y as given, id: Panjang efektif sumbu y yang diberikan}, key: Lcy, unit: mm}

quantities:
  poisson_ratio: {title: {en: Poisson's ratio, id: Angka Poisson}, symbol: ν, value: 0.3}
  lip: {title: {en: Length of the lips, id: Panjang bibir}, symbol: d_l, unit: mm, value: shape_lip(shape)}
  xo: {title: {en: From the centroid to the shear centre, id: Jarak titik berat ke pusat geser}, symbol: x_o, unit: mm, value: shape_shear_centre(shape)}
  beta_y: {title: {en: Monosymmetry about y, id: Konstanta monosimetri sumbu y}, symbol: β_y, unit: mm, value: lipped_beta(shape)}
  ro:
    title: {en: Polar radius about the shear centre, id: Radius girasi polar terhadap pusat geser}
    symbol: r_o1
    <<: &elastic {clause: "3.3.3.2", evidence: parent cfs-design}
    unit: mm
    value: sqrt(rx ** 2 + ry ** 2 + xo ** 2)
    cases: [{given: {rx: 60, ry: 20, xo: 30}, value: 70}]
  lex:
    title: {en: Effective length about x, id: Panjang efektif sumbu x}
    symbol: l_ex
    unit: mm
    value: max(stated_lex, unbraced_x if given(unbraced_x) else 1) if given(stated_lex) else (2 if is_cantilever else 1) * Lux
    cases: [{given: {length: 3000}, value: 3000}, {given: {length: 3000, cantilever: true}, value: 6000}, {given: {stated_lex: 900, unbraced_x: 2000}, value: 2000}]
  ley:
    title: {en: Effective length about y, id: Panjang efektif sumbu y}
    symbol: l_ey
    unit: mm
    value: >
      max(stated_ley, unbraced_y if given(unbraced_y) else 1) if given(stated_ley)
      else (2 if is_cantilever else 1) * Luy / (sag_rods + 1 if given(sag_rods) else 1)
    cases:
      - {given: {length: 6000, sag_rods: 2}, value: 2000}
      - {given: {length: 3000, cantilever: true}, value: 6000}
      - {given: {stated_ley: 900, unbraced_y: 2000}, value: 2000}
  lb_sideways:
    title: {en: Length between lateral restraints, id: Panjang antara pengekang lateral}
    symbol: l_ey
    unit: mm
    value: max(min(Lb_flange, ley) if given(sag_rods) and sag_rods > 0 else Lb_flange * (2 if is_cantilever else 1), 1)
    cases:
      - {given: {length: 6000, sag_rods: 2}, value: 2000}
      - {given: {length: 6000, Lb: 1500, sag_rods: 0}, value: 1500}
      - {given: {length: 1000, sag_rods: 0, cantilever: true}, value: 2000}
  lb_twisting:
    title: {en: Length between restraints against twist, id: Panjang antara pengekang puntir}
    symbol: l_ez
    unit: mm
    # A sag rod holds the web sideways, and does not stop it turning.
    value: max(min(Lb_flange, Lcz) * (2 if is_cantilever else 1), 1)
    cases: [{given: {length: 6000}, value: 6000}, {given: {length: 6000, Lb: 1500, cantilever: true}, value: 3000}]
  fox:
    <<: *elastic
    title: {en: Elastic buckling stress about x, id: Tegangan tekuk elastis sumbu x}
    symbol: f_ox
    unit: MPa
    value: pi ** 2 * E / (lex / rx) ** 2
    cases: [{given: {lex: 5000, rx: 50}, value: 197.39}]
  foy:
    <<: *elastic
    title: {en: Elastic buckling stress about y, id: Tegangan tekuk elastis sumbu y}
    symbol: f_oy
    unit: MPa
    value: pi ** 2 * E / (ley / ry) ** 2
    cases: [{given: {ley: 5000, ry: 50}, value: 197.39}]
  G:
    <<: *elastic
    title: {en: Shear modulus of steel, id: Modulus geser baja}
    unit: MPa
    value: 80000
    cases: [{given: {}, value: 80000}]
  foz:
    <<: *elastic
    title: {en: Elastic torsional buckling stress, id: Tegangan tekuk torsi elastis}
    symbol: f_oz
    unit: MPa
    value: (G * J + pi ** 2 * E * Cw / max(Lcz * (2 if is_cantilever else 1), 1) ** 2) / (A * ro ** 2)
    cases:
      - {given: &twist {J: 1000, Cw: 1000000000, Lcz: 3000, A: 600, ro: 70}, value: 101.81}
      - {given: {<<: *twist, cantilever: true}, value: 45.861}
  Mox:
    <<: *elastic
    title: {en: Elastic buckling moment about x at Cb = 1, id: Momen tekuk elastis sumbu x pada Cb = 1}
    symbol: M_ox
    unit: kNm
    value: pi / lb_sideways * sqrt(E * Iy * (G * J + pi ** 2 * E * Cw / lb_twisting ** 2))
    cases:
      - {given: {lb_sideways: 3000, lb_twisting: 3000, Iy: 89200, J: 124, Cw: 188000000}, value: 1.0004}
  Moy:
    <<: *elastic
    title: {en: Elastic buckling moment about y in the weaker sense, id: Momen tekuk elastis sumbu y pada arah yang lebih lemah}
    symbol: M_oy
    unit: kNm
    value: A * fox * (sqrt((beta_y / 2) ** 2 + ro ** 2 * foz / fox) - beta_y / 2)
    cases: [{given: {A: 500, fox: 200, foz: 50, ro: 120, beta_y: 160}, value: 2}]
  distortion_length:
    title: {en: Half wavelength of distortion in compression, id: Setengah panjang gelombang distorsi akibat tekan}
    symbol: λ
    clause: D2
    evidence: parent cfs-design
    unit: mm
    value: 4.80 * (lip ** 3 * (4 * bf + lip) / (12 * (bf + lip)) * bf ** 2 * d / tw ** 2) ** 0.25
    cases: [{given: {lip: 20, bf: 50, d: 150, tw: 2}, value: 568.25}]
  prequalified_beam:
    title: {en: Within the method's limits for beams, id: Dalam batas metode untuk balok}
    <<: &limits {clause: "7.1.2", evidence: recalled, type: boolean}
    value: d / tw < 321 and bf / tw < 75 and lip / tw < 34 and 1.5 < d / bf < 17 and 0.14 < lip / bf < 0.70 and E / Fy > 421 and root_radius / tw < 10
    cases:
      - {given: &usual {d: 150, bf: 50, lip: 20, tw: 2, Fy: 470, root_radius: 3}, value: true}
      - {given: {<<: *usual, root_radius: 21}, value: false}
      - {given: {<<: *usual, Fy: 480}, value: false}
      - {given: {<<: *usual, d: 74}, value: false}
      - {given: {<<: *usual, d: 77}, value: true}
      - {given: {<<: *usual, lip: 6.9}, value: false}
      - {given: {<<: *usual, lip: 7.2}, value: true}
      - {given: {<<: *usual, lip: 35.5}, value: false}
      - {given: {<<: *usual, lip: 34.5}, value: true}
      - {given: {<<: *usual, tw: 0.66}, value: false}
      - {given: {<<: *usual, tw: 0.68}, value: true}
      - {given: {<<: *usual, d: 650}, value: false}
      - {given: {<<: *usual, d: 630}, value: true}
      - {given: {<<: *usual, lip: 34.5, tw: 1}, value: false}
      - {given: {<<: *usual, lip: 33.5, tw: 1}, value: true}
      - {given: {<<: *usual, d: 860, tw: 3}, value: false}
      - {given: {<<: *usual, d: 840, tw: 3}, value: true}
  prequalified_column:
    <<: *limits
    clause: "7.1.1"
    evidence: parent cfs-design
    title: {en: Within the method's limits for columns, id: Dalam batas metode untuk kolom}
    value: d / tw < 472 and bf / tw < 159 and 4 < lip / tw < 33 and 0.7 < d / bf < 5 and 0.05 < lip / bf < 0.41 and E / Fy > 340 and root_radius / tw < 10
    cases:
      - {given: {<<: *usual, Fy: 580}, value: true}
      - {given: {<<: *usual, root_radius: 21}, value: false}
      - {given: {<<: *usual, Fy: 595}, value: false}
      - {given: {<<: *usual, lip: 21}, value: false}
      - {given: {<<: *usual, lip: 7.9}, value: false}
      - {given: {<<: *usual, lip: 8.2}, value: true}
      - {given: {<<: *usual, d: 34}, value: false}
      - {given: {<<: *usual, d: 36}, value: true}
      - {given: {<<: *usual, d: 255}, value: false}
      - {given: {<<: *usual, d: 245}, value: true}
      - {given: {<<: *usual, tw: 0.6}, value: false}
      - {given: {<<: *usual, tw: 0.62}, value: true}
  foc:
    title: {en: Least elastic buckling stress of the member, id: Tegangan tekuk elastis terkecil komponen}
    symbol: f_oc
    clause: "3.4.3"
    evidence: parent cfs-design
    unit: MPa
    value: min(foy, 2 / (1 / fox + 1 / foz + sqrt((1 / fox + 1 / foz) ** 2 - 4 * (1 - (xo / ro) ** 2) / (fox * foz))))
    cases: [{given: {foy: 400, fox: 300, foz: 500, xo: 10, ro: 22.361}, value: 250}, {given: {foy: 100, fox: 300, foz: 500, xo: 10, ro: 22.361}, value: 100}]
  Nce:
    title: {en: Strength in overall buckling, id: Kekuatan tekuk keseluruhan}
    symbol: N_ce
    <<: &dsm {clause: "7.2", evidence: parent cfs-design}
    unit: kN
    value: A * (0.658 ** (Fy / foc) * Fy if Fy / foc <= 2.25 else 0.877 * foc)
    cases: [{given: {A: 1000, Fy: 240, foc: 240}, value: 157.92}, {given: {A: 1000, Fy: 240, foc: 50}, value: 43.85}]
  Nol:
    title: {en: Elastic local buckling load, id: Beban tekuk lokal elastis}
    symbol: N_ol
    unit: kN
    report: true
    value: E * A * local_buckling_strain(shape, poisson_ratio, 0)
  Nod:
    title: {en: Elastic distortional buckling load, id: Beban tekuk distorsi elastis}
    symbol: N_od
    unit: kN
    report: true
    value: E * A * distortional_buckling_strain(shape, poisson_ratio, 0, distortion_length)
  Ncl:
    <<: *dsm
    title: {en: Strength in local buckling, id: Kekuatan tekuk lokal}
    symbol: N_cl
    unit: kN
    value: Nce if Nce <= 0.776 ** 2 * Nol else (1 - 0.15 * (Nol / Nce) ** 0.4) * (Nol / Nce) ** 0.4 * Nce
    cases: [{given: {Nce: 5.9, Nol: 10}, value: 5.9}, {given: {Nce: 6.6, Nol: 10}, value: 6.413}, {given: {Nce: 32, Nol: 1}, value: 7.7}]
  Ny: {title: {en: Yield load, id: Beban leleh}, symbol: N_y, unit: kN, value: A * Fy, cases: [{given: {A: 400, Fy: 250}, value: 100}]}
  Ncd:
    <<: *dsm
    title: {en: Strength in distortional buckling, id: Kekuatan tekuk distorsi}
    symbol: N_cd
    unit: kN
    value: Ny if Ny <= 0.561 ** 2 * Nod else (1 - 0.25 * (Nod / Ny) ** 0.6) * (Nod / Ny) ** 0.6 * Ny
    cases: [{given: {Ny: 30, Nod: 100}, value: 30}, {given: {Ny: 37, Nod: 100}, value: 36.686}, {given: {Ny: 32, Nod: 1}, value: 3.875}]
  phi_Nc:
    <<: *dsm
    title: {en: Design capacity in compression, id: Kapasitas tekan desain}
    symbol: φ_c N_c
    unit: kN
    unsafe_if: higher
    value: (0.85 if prequalified_column else 0.80) * min(Ncl, Ncd)
    cases: [{given: {prequalified_column: true, Ncl: 100, Ncd: 120}, value: 85}, {given: {prequalified_column: false, Ncl: 120, Ncd: 100}, value: 80}]
  Myx: {title: {en: Yield moment about x, id: Momen leleh sumbu x}, symbol: M_yx, unit: kNm, value: Fy * Sx, cases: [{given: {Fy: 250, Sx: 4000}, value: 1}]}
  Mbex:
    <<: *dsm
    title: {en: Lateral-torsional buckling strength about x, id: Kekuatan tekuk torsi-lateral sumbu x}
    symbol: M_bex
    unit: kNm
    value: Myx if given(Lb_flange) and Lb_flange == 0 else Mox if Mox < 0.56 * Myx else min(10 / 9 * Myx * (1 - 10 * Myx / (36 * Mox)), Myx)
    cases: [{given: {Myx: 10, Mox: 5}, value: 5}, {given: {Myx: 10, Mox: 10}, value: 8.0247}, {given: {Myx: 10, Mox: 40}, value: 10}, {given: {Myx: 10, Lb: 0}, value: 10}]
  Molx:
    title: {en: Elastic local buckling moment about x, id: Momen tekuk lokal elastis sumbu x}
    symbol: M_olx
    unit: kNm
    report: true
    value: E * Sx * local_buckling_strain(shape, poisson_ratio, 1)
  Modx:
    title: {en: Elastic distortional buckling moment about x, id: Momen tekuk distorsi elastis sumbu x}
    symbol: M_odx
    unit: kNm
    report: true
    value: E * Sx * distortional_buckling_strain(shape, poisson_ratio, 1, distortion_length / 2 ** 0.25)
  Mblx:
    <<: *dsm
    title: {en: Local buckling strength about x, id: Kekuatan tekuk lokal sumbu x}
    symbol: M_blx
    unit: kNm
    value: Mbex if Mbex <= 0.776 ** 2 * Molx else (1 - 0.15 * (Molx / Mbex) ** 0.4) * (Molx / Mbex) ** 0.4 * Mbex
    cases: [{given: {Mbex: 5.9, Molx: 10}, value: 5.9}, {given: {Mbex: 6.6, Molx: 10}, value: 6.413}, {given: {Mbex: 32, Molx: 1}, value: 7.7}]
  Mbdx:
    <<: *dsm
    title: {en: Distortional buckling strength about x, id: Kekuatan tekuk distorsi sumbu x}
    symbol: M_bdx
    unit: kNm
    value: Myx if Myx <= 0.673 ** 2 * Modx else (1 - 0.22 * sqrt(Modx / Myx)) * sqrt(Modx * Myx)
    cases: [{given: {Myx: 4.4, Modx: 10}, value: 4.4}, {given: {Myx: 5, Modx: 10}, value: 4.8711}]
  phi_Mbx:
    <<: *dsm
    title: {en: Design moment capacity about x, id: Kapasitas momen desain sumbu x}
    symbol: φ_b M_bx
    unit: kNm
    unsafe_if: higher
    value: (0.90 if prequalified_beam else 0.80) * min(Mblx, Mbdx)
    cases:
      - {given: {Mblx: 10, Mbdx: 12, prequalified_beam: false}, value: 8}
      - {given: {Mblx: 12, Mbdx: 10, prequalified_beam: true}, value: 9}
  Myy: {title: {en: Yield moment about y, id: Momen leleh sumbu y}, symbol: M_yy, unit: kNm, value: Fy * Sy, cases: [{given: {Fy: 250, Sy: 4000}, value: 1}]}
  Mbey:
    <<: *dsm
    title: {en: Lateral-torsional buckling strength about y, id: Kekuatan tekuk torsi-lateral sumbu y}
    symbol: M_bey
    unit: kNm
    value: Moy if Moy < 0.56 * Myy else min(10 / 9 * Myy * (1 - 10 * Myy / (36 * Moy)), Myy)
    cases: [{given: {Myy: 10, Moy: 5}, value: 5}, {given: {Myy: 10, Moy: 10}, value: 8.0247}, {given: {Myy: 10, Moy: 40}, value: 10}]
  Moly:
    title: {en: Elastic local buckling moment about y, id: Momen tekuk lokal elastis sumbu y}
    symbol: M_oly
    unit: kNm
    report: true
    value: E * Sy * min(local_buckling_strain(shape, poisson_ratio, 2), local_buckling_strain(shape, poisson_ratio, 3))
  Mody:
    title: {en: Elastic distortional buckling moment about y, id: Momen tekuk distorsi elastis sumbu y}
    symbol: M_ody
    unit: kNm
    report: true
    value: E * Sy * distortional_buckling_strain(shape, poisson_ratio, 2, distortion_length)
  Mbly:
    <<: *dsm
    title: {en: Local buckling strength about y, id: Kekuatan tekuk lokal sumbu y}
    symbol: M_bly
    unit: kNm
    value: Mbey if Mbey <= 0.776 ** 2 * Moly else (1 - 0.15 * (Moly / Mbey) ** 0.4) * (Moly / Mbey) ** 0.4 * Mbey
    cases: [{given: {Mbey: 5.9, Moly: 10}, value: 5.9}, {given: {Mbey: 6.6, Moly: 10}, value: 6.413}, {given: {Mbey: 32, Moly: 1}, value: 7.7}]
  Mbdy:
    <<: *dsm
    title: {en: Distortional buckling strength about y, id: Kekuatan tekuk distorsi sumbu y}
    symbol: M_bdy
    unit: kNm
    value: Myy if Myy <= 0.673 ** 2 * Mody else (1 - 0.22 * sqrt(Mody / Myy)) * sqrt(Mody * Myy)
    cases: [{given: {Myy: 4.4, Mody: 10}, value: 4.4}, {given: {Myy: 5, Mody: 10}, value: 4.8711}]
  phi_Mby:
    <<: *dsm
    title: {en: Design moment capacity about y, id: Kapasitas momen desain sumbu y}
    symbol: φ_b M_by
    unit: kNm
    unsafe_if: higher
    value: 0.80 * min(Mbly, Mbdy)
    cases:
      - {given: {Mbly: 10, Mbdy: 12}, value: 8}
